using Umbraco.Cms.Core.Composing;
using Umbraco.Cms.Core.DependencyInjection;

namespace UrlTracker;

/// <summary>Adds the dashboard's own tabs.</summary>
public sealed class UrlTrackerComposer : IComposer
{
    /// <inheritdoc />
    public void Compose(IUmbracoBuilder builder) => builder.UrlTrackerTabs()
        .Add<OverviewTab>()
        .Add<RedirectsTab>()
        .Add<RecommendationsTab>()
        .Add<SettingsTab>();
}

[Weight(10)]
internal sealed class OverviewTab : ITab
{
    public string Alias => "overview";
    public string View => "url-tracker-overview";
}

[Weight(20)]
internal sealed class RedirectsTab : ITab
{
    public string Alias => "redirects";
    public string View => "url-tracker-redirects";
}

[Weight(30)]
internal sealed class RecommendationsTab : ITab
{
    public string Alias => "recommendations";
    public string View => "url-tracker-recommendations";
}

[Weight(1000)]
internal sealed class SettingsTab : ITab
{
    public string Alias => "settings";
    public string View => "/App_Plugins/UrlTracker/settings.html";
}
