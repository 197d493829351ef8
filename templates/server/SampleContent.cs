using System.Globalization;
using System.Text.Json;
using Umbraco.Cms.Core.Models;
using Umbraco.Cms.Core.Services;
using static Umbraco.Cms.Core.Constants.Conventions;

namespace UmbracoLitBridge.Preview;

/// <summary>Writes and reads the sample documents and media. Values go to the database as they are, past their editors.</summary>
internal sealed class SampleContent(IContentService documents, IMediaService media)
{
    public void Store(ContentModel model)
    {
        Array.ForEach(model.Documents, Store);
        Array.ForEach(model.Media, Store);
    }

    public ContentModel Read() => new(
        [.. documents.GetRootContent().Select(Describe)],
        [.. media.GetRootMedia().Select(item => new MediaModel(item.Key, item.Name ?? "", Url: ""))]);

    private void Store(DocumentModel model)
    {
        IContent document = documents.GetById(model.Key) ?? documents.Create(model.Variants[0].Name, -1, model.ContentType);
        document.Key = model.Key;
        foreach (VariantModel variant in model.Variants)
        {
            document.SetCultureName(variant.Name, variant.Culture);
            foreach (IProperty property in document.Properties)
            {
                property.SetValue(variant.Values.GetValueOrDefault(property.Alias), variant.Culture);
            }
        }

        documents.Save(document);

        // A page that lacks a mandatory value stays a draft.
        documents.Publish(document, ["*"]);
    }

    private void Store(MediaModel model)
    {
        IMedia item = media.GetById(model.Key) ?? media.CreateMedia(model.Name, -1, MediaTypes.Image);
        (item.Key, item.Name) = (model.Key, model.Name);
        item.SetValue(Umbraco.Cms.Core.Constants.Conventions.Media.File, JsonSerializer.Serialize(new { src = model.Url }));
        media.Save(item).OrThrow($"the media item {model.Name}");
    }

    private static DocumentModel Describe(IContent document)
    {
        IEnumerable<string?> cultures = document.AvailableCultures.DefaultIfEmpty();
        return new(document.Key, document.ContentType.Alias, [.. cultures.Select(culture => Describe(document, culture))]);
    }

    private static VariantModel Describe(IContent document, string? culture) => new(
        culture,
        document.GetCultureName(culture) ?? "",
        document.Properties
            .Where(property => property.GetValue(culture) is not null)
            .ToDictionary(property => property.Alias, property => ToText(property.GetValue(culture)!)));

    private static string ToText(object value) => value is DateTime date
        ? date.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)
        : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
}
