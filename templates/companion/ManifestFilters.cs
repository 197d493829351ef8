// Part of umbraco-lit-bridge's C# companion. Lets an IManifestFilter compile. It never runs: "wrap" reads it.
// Umbraco 14+ has another class named PackageManifest. To use that one in this project, delete this file.
#nullable enable
#pragma warning disable CS1591 // These are Umbraco 13's members, and mean what they did.
global using PackageManifest = UmbracoLitBridge.Companion.OldPackageManifest;
using System.Collections.Generic;
using Umbraco.Cms.Core.Dashboards;
using Umbraco.Cms.Core.Manifest;
using Umbraco.Cms.Core.Sections;
using UmbracoLitBridge.Companion;

namespace UmbracoLitBridge.Companion
{
    public class OldPackageManifest
    {
        public string? PackageId { get; set; }
        public string? PackageName { get; set; }
        public string? PackageView { get; set; }
        public string Source { get; set; } = "";
        public string Version { get; set; } = "";
        public string? VersionAssemblyName { get; set; }
        public bool AllowPackageTelemetry { get; set; }
        public BundleOptions BundleOptions { get; set; }
        public string[] Scripts { get; set; } = [];
        public string[] Stylesheets { get; set; } = [];
        public ManifestContentAppDefinition[] ContentApps { get; set; } = [];
        public ManifestDashboard[] Dashboards { get; set; } = [];
        public ManifestSection[] Sections { get; set; } = [];
    }
}

namespace Umbraco.Cms.Core.Manifest
{
    public interface IManifestFilter
    {
        void Filter(List<OldPackageManifest> manifests);
    }

    public class ManifestContentAppDefinition
    {
        public string? Alias { get; set; }
        public string? Name { get; set; }
        public string? Icon { get; set; }
        public string? View { get; set; }
        public int Weight { get; set; }
        public string[] Show { get; set; } = [];
    }

    public class ManifestDashboard : IDashboard
    {
        public string Alias { get; set; } = "";
        public string View { get; set; } = "";
        public int Weight { get; set; }
        public string[] Sections { get; set; } = [];
        public IAccessRule[] AccessRules { get; set; } = [];
    }

    public class ManifestSection : ISection
    {
        public string Alias { get; set; } = "";
        public string Name { get; set; } = "";
    }

    public sealed class ManifestFilterCollectionBuilder : OldCollectionBuilder;
}

namespace Umbraco.Cms.Core.DependencyInjection
{
    internal static class OldManifestFilters
    {
        public static ManifestFilterCollectionBuilder ManifestFilters(this IUmbracoBuilder builder) =>
            builder.WithCollectionBuilder<ManifestFilterCollectionBuilder>();

        public static IUmbracoBuilder AddManifestFilter<T>(this IUmbracoBuilder builder) => builder.ManifestFilters().AddFor<T>(builder);
    }
}
