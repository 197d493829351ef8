using Umbraco.Cms.Core.Composing;
using Umbraco.Cms.Core.DependencyInjection;
using UrlTracker;

namespace UrlTrackerInsights;

/// <summary>Adds a tab to somebody else's dashboard.</summary>
public sealed class InsightsComposer : IComposer
{
    /// <inheritdoc />
    public void Compose(IUmbracoBuilder builder) => builder.UrlTrackerTabs().Add<InsightsTab>();
}

[Weight(40)]
internal sealed class InsightsTab : ITab
{
    public string Alias => "insights";
    public string View => "url-tracker-insights";
}
