// Part of umbraco-lit-bridge's C# companion. Who may call the controllers.
#nullable enable
using System;
using System.Linq;
using System.Threading.Tasks;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Umbraco.Cms.Core.Configuration.Models;
using Umbraco.Cms.Core.Models.Membership;
using Umbraco.Cms.Core.Security;
using Umbraco.Cms.Web.Common.Authorization;
using Umbraco.Extensions;

namespace UmbracoLitBridge.Companion;

/// <summary>
/// Admits a backoffice user whose token is in the Authorization header. Another site cannot make a browser send that
/// header, so it stands in for the anti-forgery check of 9-13. A controller's own [Authorize] applies as well.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class BackOfficeUsersOnlyAttribute : Attribute, IAsyncAuthorizationFilter
{
    /// <summary>Middleware that touches only these controllers' requests. It admits nobody: the filter below does.</summary>
    public static async Task AroundSignIn(HttpContext http, RequestDelegate next)
    {
        if (http.GetEndpoint()?.Metadata.GetMetadata<BackOfficeUsersOnlyAttribute>() is null)
        {
            await next(http);
            return;
        }

        // Umbraco reads a token only under "/umbraco/" in lower case, and old views often wrote "/Umbraco/".
        if (http.Request.Path.StartsWithSegments("/umbraco", out PathString rest))
        {
            http.Request.Path = new PathString("/umbraco").Add(rest);
        }

        await next(http);

        // A member's token is valid, so ASP.NET says 403. To the backoffice, a member is not signed in at all.
        if (http.Response is { StatusCode: StatusCodes.Status403Forbidden, HasStarted: false } && http.GetCurrentIdentity() is null)
        {
            http.Response.StatusCode = StatusCodes.Status401Unauthorized;
        }
    }

    public async Task OnAuthorizationAsync(AuthorizationFilterContext context)
    {
        HttpContext http = context.HttpContext;
        if (http.RequestServices.GetRequiredService<IOptionsMonitor<GlobalSettings>>().CurrentValue.UseHttps && !http.Request.IsHttps)
        {
            new RequireHttpsAttribute().OnAuthorization(context);
        }
        else if (!HasTokenHeader(http.Request) || await SignedInUser(http) is not IUser user)
        {
            context.Result = new UnauthorizedResult();
        }
        else if (NeedsSection(context) && !user.AllowedSections.Intersect(Settings.Sections, StringComparer.OrdinalIgnoreCase).Any())
        {
            context.Result = new StatusCodeResult(StatusCodes.Status403Forbidden);
        }
        else if (http.Features.Get<IHttpBodyControlFeature>() is { } body)
        {
            // 9-13 allowed this for the whole site, so old actions read Request.Body without await.
            body.AllowSynchronousIO = true;
        }
    }

    private static bool HasTokenHeader(HttpRequest request) =>
        request.Headers.Authorization.ToString().Split(' ', 2, StringSplitOptions.TrimEntries) is [string scheme, { Length: > 0 }]
        && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase);

    private static bool NeedsSection(ActionContext context) => Settings.Sections.Length > 0
        && ((ControllerActionDescriptor)context.ActionDescriptor).ControllerTypeInfo != typeof(CompanionController);

    /// <summary>Asks the policy again by itself: [AllowAnonymous] skips it, and another [Authorize] can add a cookie to it.</summary>
    private static async Task<IUser?> SignedInUser(HttpContext http)
    {
        IServiceProvider services = http.RequestServices;
        IPolicyEvaluator evaluator = services.GetRequiredService<IPolicyEvaluator>();
        AuthorizationPolicy? policy = await services.GetRequiredService<IAuthorizationPolicyProvider>()
            .GetPolicyAsync(AuthorizationPolicies.BackOfficeAccess);
        bool isAdmitted = policy is not null
            && (await evaluator.AuthorizeAsync(policy, await evaluator.AuthenticateAsync(policy, http), http, http)).Succeeded;
        return isAdmitted ? services.GetRequiredService<IBackOfficeSecurityAccessor>().BackOfficeSecurity?.CurrentUser : null;
    }
}
