// What the preview and the site tell each other. The other end is src/tooling/preview/dotnet/site-models.ts.
namespace UmbracoLitBridge.Preview;

/// <summary>The user. <paramref name="Sections" /> are the plugins' own, which administrators are given.</summary>
internal sealed record UserModel(
    Guid Key, string Name, string Email, string Language, bool Readonly, string[] Groups, string[] Sections);

internal sealed record TypesModel(LanguageModel[] Languages, DataTypeModel[] DataTypes, ContentTypeModel[] ContentTypes);

internal sealed record LanguageModel(string Code, string Name);

internal sealed record ContentTypeModel(
    Guid Key, string Alias, string Name, string Icon, bool IsElement, bool VariesByCulture, PropertyModel[] Properties);

internal sealed record PropertyModel(string Alias, string Label, bool Mandatory, Guid DataType);

/// <summary>A data type. <paramref name="Column" /> is given only where it is not the editor's own.</summary>
internal sealed record DataTypeModel(
    Guid Key, string Name, string EditorAlias, string EditorUiAlias, string Configuration, string? Column);

internal sealed record ContentModel(DocumentModel[] Documents, MediaModel[] Media);

internal sealed record DocumentModel(Guid Key, string ContentType, VariantModel[] Variants);

/// <summary>A document in one language, with its values as the database has them, written as text.</summary>
internal sealed record VariantModel(string? Culture, string Name, Dictionary<string, string> Values);

internal sealed record MediaModel(Guid Key, string Name, string Url);
