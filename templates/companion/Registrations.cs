// Part of umbraco-lit-bridge's C# companion. Lets registration classes and their composer lines compile.
// Content app factories run. Dashboards and sections do nothing here: "wrap" declares them in umbraco-package.json.
#nullable enable
#pragma warning disable CS1591 // These are Umbraco 13's members, and mean what they did.
using System;
using System.Collections.Generic;
using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json;
using Umbraco.Cms.Core.Composing;
using Umbraco.Cms.Core.ContentApps;
using Umbraco.Cms.Core.Dashboards;
using Umbraco.Cms.Core.DependencyInjection;
using Umbraco.Cms.Core.Models.Membership;
using Umbraco.Cms.Core.Sections;
using UmbracoLitBridge.Companion;

namespace UmbracoLitBridge.Companion
{
    /// <summary>The classes that composers have registered. Their order means nothing on 14+, where weights decide.</summary>
    public abstract class OldCollectionBuilder : ICollectionBuilder
    {
        internal HashSet<Type> Types { get; } = [];

        public void RegisterWith(IServiceCollection services) => services.AddSingleton(GetType(), this);

        public bool Has<T>() => Has(typeof(T));
        public bool Has(Type type) => Types.Contains(type);
        public OldCollectionBuilder Add<T>() => Add(typeof(T));
        public OldCollectionBuilder Add(Type type) => Add([type]);
        public OldCollectionBuilder Add(IEnumerable<Type> types) => Change(() => Types.UnionWith(types));
        public OldCollectionBuilder Append<T>() => Add<T>();
        public OldCollectionBuilder Append(Type type) => Add(type);
        public OldCollectionBuilder Append(IEnumerable<Type> types) => Add(types);
        public OldCollectionBuilder Insert<T>(int index = 0) => Add<T>();
        public OldCollectionBuilder InsertBefore<TBefore, T>() => Add<T>();
        public OldCollectionBuilder InsertAfter<TAfter, T>() => Add<T>();
        public OldCollectionBuilder Remove<T>() => Remove(typeof(T));
        public OldCollectionBuilder Remove(Type type) => Change(() => Types.Remove(type));
        public OldCollectionBuilder Replace<TReplaced, T>() => Remove<TReplaced>().Add<T>();
        public OldCollectionBuilder SetWeight<T>(int weight) => this;
        public OldCollectionBuilder Clear() => Change(Types.Clear);

        internal IUmbracoBuilder AddFor<T>(IUmbracoBuilder builder)
        {
            Add<T>();
            return builder;
        }

        private OldCollectionBuilder Change(Action change)
        {
            change();
            return this;
        }
    }
}

namespace Umbraco.Cms.Core.DependencyInjection
{
    internal static class OldRegistrations
    {
        public static ContentAppFactoryCollectionBuilder ContentApps(this IUmbracoBuilder builder) =>
            builder.WithCollectionBuilder<ContentAppFactoryCollectionBuilder>();

        public static DashboardCollectionBuilder Dashboards(this IUmbracoBuilder builder) =>
            builder.WithCollectionBuilder<DashboardCollectionBuilder>();

        public static SectionCollectionBuilder Sections(this IUmbracoBuilder builder) =>
            builder.WithCollectionBuilder<SectionCollectionBuilder>();

        public static IUmbracoBuilder AddContentApp<T>(this IUmbracoBuilder builder) => builder.ContentApps().AddFor<T>(builder);

        public static IUmbracoBuilder AddDashboard<T>(this IUmbracoBuilder builder) => builder.Dashboards().AddFor<T>(builder);

        public static IUmbracoBuilder AddSection<T>(this IUmbracoBuilder builder) => builder.Sections().AddFor<T>(builder);
    }
}

namespace Umbraco.Cms.Core.Models.ContentEditing
{
    public enum ContentAppBadgeType { Default, Warning, Alert }

    public interface IContentAppFactory
    {
        ContentApp? GetContentAppFor(object source, IEnumerable<IReadOnlyUserGroup> userGroups);
    }

    public class ContentApp
    {
        [JsonProperty("alias")] public string? Alias { get; set; }
        [JsonProperty("name")] public string? Name { get; set; }
        [JsonProperty("icon")] public string? Icon { get; set; }
        [JsonProperty("weight")] public int Weight { get; set; }
        [JsonProperty("view")] public string? View { get; set; }
        [JsonProperty("viewModel")] public object? ViewModel { get; set; }
        [JsonProperty("active")] public bool Active { get; set; }
        [JsonProperty("badge")] public ContentAppBadge? Badge { get; set; }
    }

    public class ContentAppBadge
    {
        [JsonProperty("count")] public int Count { get; set; }

        [JsonProperty("type"), JsonConverter(typeof(Newtonsoft.Json.Converters.StringEnumConverter), true)]
        public ContentAppBadgeType Type { get; set; }
    }
}

// The empty classes below are Umbraco's own apps, dashboards and sections, which composers name.
namespace Umbraco.Cms.Core.ContentApps
{
    public sealed class ContentAppFactoryCollectionBuilder : OldCollectionBuilder;

    internal sealed class ContentEditorContentAppFactory;
    internal sealed class ContentInfoContentAppFactory;
    internal sealed class ListViewContentAppFactory;
}

namespace Umbraco.Cms.Core.Dashboards
{
    public enum AccessRuleType { Unknown, Grant, Deny, GrantBySection }

    public interface IAccessRule
    {
        AccessRuleType Type { get; set; }
        string? Value { get; set; }
    }

    public interface IDashboardSlim
    {
        string? Alias { get; }
        string? View { get; }
    }

    public interface IDashboard : IDashboardSlim
    {
        string[] Sections { get; }
        IAccessRule[] AccessRules { get; }
    }

    public class AccessRule : IAccessRule
    {
        public AccessRuleType Type { get; set; }
        public string? Value { get; set; }
    }

    public sealed class DashboardCollectionBuilder : OldCollectionBuilder;

    internal sealed class AnalyticsDashboard;
    internal sealed class ContentDashboard;
    internal sealed class ExamineDashboard;
    internal sealed class FormsDashboard;
    internal sealed class HealthCheckDashboard;
    internal sealed class MediaDashboard;
    internal sealed class MembersDashboard;
    internal sealed class ModelsBuilderDashboard;
    internal sealed class ProfilerDashboard;
    internal sealed class PublishedStatusDashboard;
    internal sealed class RedirectUrlDashboard;
    internal sealed class SettingsDashboard;
}

namespace Umbraco.Cms.Core.Sections
{
    public interface ISection
    {
        string Alias { get; }
        string Name { get; }
    }

    public sealed class SectionCollectionBuilder : OldCollectionBuilder;

    internal sealed class ContentSection;
    internal sealed class FormsSection;
    internal sealed class MediaSection;
    internal sealed class MembersSection;
    internal sealed class PackagesSection;
    internal sealed class SettingsSection;
    internal sealed class TranslationSection;
    internal sealed class UsersSection;
}

// Handlers of server variables often import this namespace, and use nothing from it.
namespace Umbraco.Cms.Infrastructure.WebAssets
{
    internal sealed class KeepsTheNamespace;
}
