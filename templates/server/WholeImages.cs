using Umbraco.Cms.Core.Media;
using Umbraco.Cms.Core.Models;

namespace UmbracoLitBridge.Preview;

/// <summary>
/// Without ImageSharp, Umbraco gives a photo no thumbnail at all. This names the size in the query, which the preview
/// heeds for its sample photos. Any other image is served whole.
/// </summary>
internal sealed class WholeImages : IImageUrlGenerator
{
    public IEnumerable<string> SupportedImageFileTypes { get; } = ["gif", "jpeg", "jpg", "png", "webp"];

    public string? GetImageUrl(ImageUrlGenerationOptions options) =>
        options.ImageUrl is null ? null : $"{options.ImageUrl}?width={options.Width}&height={options.Height}";
}
