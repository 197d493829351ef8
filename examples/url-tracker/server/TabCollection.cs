using Umbraco.Cms.Core.Composing;
using Umbraco.Cms.Core.DependencyInjection;

namespace UrlTracker;

/// <summary>The tabs of every plugin, in order.</summary>
public sealed class TabCollection(Func<IEnumerable<ITab>> tabs) : BuilderCollectionBase<ITab>(tabs);

/// <summary>Collects the tabs while the site starts.</summary>
public sealed class TabCollectionBuilder : WeightedCollectionBuilderBase<TabCollectionBuilder, TabCollection, ITab>
{
    /// <inheritdoc />
    protected override TabCollectionBuilder This => this;
}

/// <summary>How a composer reaches the tabs.</summary>
public static class UmbracoBuilderExtensions
{
    /// <summary>The dashboard's tabs, to add to or remove from.</summary>
    public static TabCollectionBuilder UrlTrackerTabs(this IUmbracoBuilder builder) =>
        builder.WithCollectionBuilder<TabCollectionBuilder>();
}
