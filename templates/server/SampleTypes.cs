using Umbraco.Cms.Core.Models;
using Umbraco.Cms.Core.PropertyEditors;
using Umbraco.Cms.Core.Serialization;
using Umbraco.Cms.Core.Services;
using Umbraco.Cms.Core.Strings;
using static Umbraco.Cms.Core.Constants.Security;

namespace UmbracoLitBridge.Preview;

/// <summary>Makes or updates the sample languages, document types and data types.</summary>
internal sealed class SampleTypes(
    ILanguageService languages,
    IContentTypeService contentTypes,
    IDataTypeService dataTypes,
    PropertyEditorCollection editors,
    IDataValueEditorFactory valueEditors,
    IConfigurationEditorJsonSerializer serializer,
    IShortStringHelper strings)
{
    public async Task Store(TypesModel model)
    {
        foreach (LanguageModel language in model.Languages)
        {
            if (await languages.GetAsync(language.Code) is null)
            {
                (await languages.CreateAsync(new Language(language.Code, language.Name), SuperUserKey))
                    .OrThrow($"the language {language.Code}");
            }
        }

        // A block editor names its element types only by key, so it can be made before them.
        Dictionary<Guid, IDataType> stored = [];
        foreach (DataTypeModel dataType in model.DataTypes)
        {
            stored[dataType.Key] = await Store(dataType);
        }

        foreach (ContentTypeModel contentType in model.ContentTypes)
        {
            await Store(contentType, stored);
        }
    }

    private async Task Store(ContentTypeModel model, Dictionary<Guid, IDataType> stored)
    {
        IContentType type = contentTypes.Get(model.Key) ?? new ContentType(strings, -1) { Key = model.Key };
        (type.Alias, type.Name, type.Icon) = (model.Alias, model.Name, model.Icon);
        (type.IsElement, type.AllowedAsRoot) = (model.IsElement, !model.IsElement);
        type.Variations = model.VariesByCulture ? ContentVariation.Culture : ContentVariation.Nothing;

        // The preview stores the values again afterwards, so no property needs to outlive this.
        foreach (IPropertyType old in type.PropertyTypes.ToList())
        {
            type.RemovePropertyType(old.Alias);
        }

        foreach ((int index, PropertyModel property) in model.Properties.Index())
        {
            var propertyType = new PropertyType(strings, stored[property.DataType], property.Alias)
            {
                Name = property.Label,
                Mandatory = property.Mandatory,
                Variations = type.Variations,
                SortOrder = index,
            };
            type.AddPropertyType(propertyType, "content", "Content");
        }

        (await (type.HasIdentity ? contentTypes.UpdateAsync(type, SuperUserKey) : contentTypes.CreateAsync(type, SuperUserKey)))
            .OrThrow($"the document type {model.Name}");
    }

    private async Task<IDataType> Store(DataTypeModel model)
    {
        // Without its C#, an editor is what the upgrade from 13 would leave: a missing one.
        IDataEditor editor = editors[model.EditorAlias] ?? new MissingPropertyEditor(model.EditorAlias, valueEditors);
        IDataType type = await dataTypes.GetAsync(model.Key) ?? new DataType(editor, serializer) { Key = model.Key };
        (type.Name, type.Editor, type.EditorUiAlias) = (model.Name, editor, model.EditorUiAlias);
        type.ConfigurationData = editor.GetConfigurationEditor().FromDatabase(model.Configuration, serializer);
        type.DatabaseType = model.Column is null
            ? ValueTypes.ToStorageType(editor.GetValueEditor().ValueType)
            : Enum.Parse<ValueStorageType>(model.Column);

        return (await (type.HasIdentity ? dataTypes.UpdateAsync(type, SuperUserKey) : dataTypes.CreateAsync(type, SuperUserKey)))
            .OrThrow($"the data type {model.Name}");
    }
}
