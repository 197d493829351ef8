// Part of umbraco-lit-bridge's C# companion. The removed calls that most often stop a controller, passed on to their successors.
#nullable enable
#pragma warning disable CS1591 // These are Umbraco 13's members, and mean what they did.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading.Tasks;
using Umbraco.Cms.Core.Models;

namespace Umbraco.Cms.Core.Services;

internal static class OldContentService
{
    /// <summary>As on 13, the item stays saved if it cannot be published. Handlers of its save now run before those of publishing.</summary>
    public static PublishResult SaveAndPublish(this IContentService service, IContent content, string culture = "*", int userId = -1)
    {
        OperationResult saved = service.Save(content, userId);
        return saved.Success
            ? service.Publish(content, [culture], userId)
            : new PublishResult(PublishResultType.FailedPublishCancelledByEvent, saved.EventMessages, content);
    }
}

#if UMBRACO_18_OR_GREATER
/// <summary>The members that read. To save or delete, use ILanguageService or IDictionaryItemService.</summary>
public interface ILocalizationService
{
    IEnumerable<ILanguage> GetAllLanguages();
    ILanguage? GetLanguageById(int id);
    ILanguage? GetLanguageByIsoCode(string? isoCode);
    string GetDefaultLanguageIsoCode();
    int? GetDefaultLanguageId();
    IDictionaryItem? GetDictionaryItemById(Guid id);
    IDictionaryItem? GetDictionaryItemByKey(string key);
    IEnumerable<IDictionaryItem> GetRootDictionaryItems();
    IEnumerable<IDictionaryItem> GetDictionaryItemChildren(Guid parentId);
    IEnumerable<IDictionaryItem> GetDictionaryItemDescendants(Guid? parentId);
    bool DictionaryItemExists(string key);
}

internal sealed class OldLocalizationService(ILanguageService languages, IDictionaryItemService items) : ILocalizationService
{
    public IEnumerable<ILanguage> GetAllLanguages() => Wait(languages.GetAllAsync());
    public ILanguage? GetLanguageById(int id) => GetAllLanguages().FirstOrDefault(language => language.Id == id);
    public ILanguage? GetLanguageByIsoCode(string? isoCode) => isoCode is null ? null : Wait(languages.GetAsync(isoCode));
    public string GetDefaultLanguageIsoCode() => Wait(languages.GetDefaultIsoCodeAsync());
    public int? GetDefaultLanguageId() => GetLanguageByIsoCode(GetDefaultLanguageIsoCode())?.Id;
    public IDictionaryItem? GetDictionaryItemById(Guid id) => Wait(items.GetAsync(id));
    public IDictionaryItem? GetDictionaryItemByKey(string key) => Wait(items.GetAsync(key));
    public IEnumerable<IDictionaryItem> GetRootDictionaryItems() => Wait(items.GetAtRootAsync());
    public IEnumerable<IDictionaryItem> GetDictionaryItemChildren(Guid parentId) => Wait(items.GetChildrenAsync(parentId));
    public IEnumerable<IDictionaryItem> GetDictionaryItemDescendants(Guid? parentId) => Wait(items.GetDescendantsAsync(parentId));
    public bool DictionaryItemExists(string key) => Wait(items.ExistsAsync(key));

    private static T Wait<T>(Task<T> task) => task.GetAwaiter().GetResult();
}
#endif
