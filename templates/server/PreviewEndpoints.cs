using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Umbraco.Cms.Core.Cache;
using Umbraco.Cms.Core.Media;
using Umbraco.Cms.Core.Security;
using Umbraco.Cms.Web.Common.Controllers;
using Umbraco.Cms.Web.Common.Security;

namespace UmbracoLitBridge.Preview;

/// <summary>What the site does for the preview, beyond being Umbraco.</summary>
internal static class PreviewEndpoints
{
    public static void AddPreview(this IServiceCollection services) => services
        .AddSingleton<SampleUser>()
        .AddSingleton<IImageUrlGenerator, WholeImages>()
        .AddScoped<SampleTypes>()
        .AddScoped<SampleContent>()
        .Configure<MvcOptions>(options => options.Filters.Add(new MarkControllers()));

    /// <summary>Umbraco keeps manifests for ten seconds, which would hide an edit from the reload after it.</summary>
    public static void UseFreshManifests(this IApplicationBuilder app) => app.Use((context, next) =>
    {
        if (context.Request.Headers.Accept.ToString().Contains("text/html"))
        {
            context.RequestServices.GetRequiredService<AppCaches>().RuntimeCache.ClearByKey("PackageManifestService");
        }

        return next(context);
    });

    /// <summary>Every route needs the secret that the preview made for this run.</summary>
    public static void MapPreview(this IEndpointRouteBuilder routes)
    {
        RouteGroupBuilder preview = routes.MapGroup("/umbraco/__preview").AddEndpointFilter(RequireSecret);
        preview.MapGet("/sign-in", SignIn);
        preview.MapGet("/content", (SampleContent sample) => sample.Read());

        RouteGroupBuilder changes = preview.MapGroup("").AddEndpointFilter<OneTransaction>();
        changes.MapPut("/user", (UserModel user, SampleUser sample) => sample.Store(user));
        changes.MapPut("/types", (TypesModel types, SampleTypes sample) => sample.Store(types));
        changes.MapPut("/content", (ContentModel content, SampleContent sample) => sample.Store(content));
    }

    private static async ValueTask<object?> RequireSecret(
        EndpointFilterInvocationContext invocation, EndpointFilterDelegate next)
    {
        HttpContext context = invocation.HttpContext;
        string? secret = context.RequestServices.GetRequiredService<IConfiguration>()["PreviewSecret"];
        bool isKnown = !string.IsNullOrEmpty(secret) && CryptographicOperations.FixedTimeEquals(
            Encoding.UTF8.GetBytes(secret), Encoding.UTF8.GetBytes(context.Request.Query["secret"].ToString()));
        return isKnown
            ? await next(invocation)
            : Results.Text("This address is not from this run. Open the one that the preview printed.", statusCode: 403);
    }

    private static async Task<IResult> SignIn(
        SampleUser sample, IBackOfficeUserManager users, IBackOfficeSignInManager signInManager)
    {
        BackOfficeIdentityUser user = await users.FindByIdAsync(sample.Key.ToString())
            ?? throw new InvalidOperationException("The sample user was deleted. Start the preview again.");
        await signInManager.SignInAsync(user, isPersistent: false);
        return Results.Redirect("/umbraco/section/content");
    }

    /// <summary>Lets the preview tell a controller's own 404 from a missing route, where a sample answer may step in.</summary>
    private sealed class MarkControllers : IActionFilter
    {
        public void OnActionExecuting(ActionExecutingContext context)
        {
            if (context.Controller is not IRenderController)
            {
                context.HttpContext.Response.Headers["x-preview-controller"] = "true";
            }
        }

        public void OnActionExecuted(ActionExecutedContext context)
        {
        }
    }
}
