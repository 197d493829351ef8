using System.Net;
using Umbraco.Cms.Api.Management.Services.NewsDashboard;
using Umbraco.Cms.Api.Management.ViewModels.NewsDashboard;
using Umbraco.Cms.Core.DependencyInjection;
using Umbraco.Cms.Infrastructure.BackgroundJobs.Jobs;
using Umbraco.Extensions;

namespace UmbracoLitBridge.Preview;

/// <summary>Keeps the site from sending anything out.</summary>
internal static class OutboundCalls
{
    /// <summary>Removes Umbraco's own callers, and makes every other <see cref="HttpClient" /> fail.</summary>
    public static void StopOutboundCalls(this IUmbracoBuilder umbraco)
    {
        IServiceCollection services = umbraco.Services;

        // No setting turns this telemetry off.
        services.RemoveImplementation<ReportSiteJob>();
        services.AddSingleton<INewsDashboardService, NoNews>();
        umbraco.EmbedProviders().Clear();

        // This also reaches clients that do not come from the factory. .NET ignores a proxy that throws, but it
        // refuses one of an unknown scheme before it opens any connection.
        HttpClient.DefaultProxy = new WebProxy(new Uri("the-preview-sends-nothing-out://127.0.0.1"));
    }

    private sealed class NoNews : INewsDashboardService
    {
        public Task<NewsDashboardResponseModel> GetItemsAsync() =>
            Task.FromResult(new NewsDashboardResponseModel { Items = [] });
    }
}
