// Part of umbraco-lit-bridge's C# companion. Starts it, and tells the backoffice that it is there.
#nullable enable
using System.Collections.Generic;
using System.Threading.Tasks;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Umbraco.Cms.Core.Composing;
using Umbraco.Cms.Core.DependencyInjection;
using Umbraco.Cms.Infrastructure.Manifest;
using Umbraco.Cms.Web.Common.ApplicationBuilder;
using NewManifest = Umbraco.Cms.Core.Manifest.PackageManifest;

namespace UmbracoLitBridge.Companion;

internal sealed class CompanionComposer : IComposer
{
    public static readonly string AssemblyName = typeof(CompanionComposer).Assembly.GetName().Name!;

    public void Compose(IUmbracoBuilder builder)
    {
        // CompanionController asks for this list, even if nothing is added to it.
        builder.ContentApps();
#if UMBRACO_18_OR_GREATER
        builder.Services.AddSingleton<Umbraco.Cms.Core.Services.ILocalizationService, Umbraco.Cms.Core.Services.OldLocalizationService>();
#endif
        builder.Services.AddSingleton<IPackageManifestReader, Announcement>();
        builder.Services.Configure<UmbracoPipelineOptions>(options => options.AddFilter(
            new UmbracoPipelineFilter($"{AssemblyName} companion") { PostRouting = app => app.Use(BackOfficeUsersOnlyAttribute.AroundSignIn) }));
    }

    /// <summary>Only signed-in users get this manifest. Views whose folder it does not name keep their GUIDs.</summary>
    private sealed class Announcement : IPackageManifestReader
    {
        public Task<IEnumerable<NewManifest>> ReadPackageManifestsAsync()
        {
            string name = $"{AssemblyName} (C# companion)";
            var meta = new { url = CompanionController.Path, plugins = Settings.Plugins };
            var extension = new { type = "litBridgeCompanion", alias = $"{AssemblyName}.LitBridgeCompanion", name, meta };
            return Task.FromResult<IEnumerable<NewManifest>>([new() { Name = name, AllowTelemetry = false, Extensions = [extension] }]);
        }
    }
}
