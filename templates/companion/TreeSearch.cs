// Part of umbraco-lit-bridge's C# companion. Lets a searchable tree compile. The search of 14+ never asks it.
#nullable enable
#pragma warning disable CS1591 // These are Umbraco 13's members, and mean what they did.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Runtime.Serialization;
using System.Threading.Tasks;
using Umbraco.Cms.Core.Models.ContentEditing;

namespace Umbraco.Cms.Core.Trees
{
    public interface ISearchableTree
    {
        string TreeAlias { get; }

        Task<EntitySearchResults> SearchAsync(string query, int pageSize, long pageIndex, string? searchFrom = null);
    }

    [AttributeUsage(AttributeTargets.Class)]
    public sealed class SearchableTreeAttribute(string serviceName, string methodName = "", int sortOrder = 1000) : Attribute
    {
        public string ServiceName => serviceName;
        public string MethodName => methodName;
        public int SortOrder => sortOrder;
    }
}

namespace Umbraco.Cms.Core.Models.ContentEditing
{
    [DataContract]
    public class SearchResultEntity : EntityBasic
    {
        [DataMember(Name = "score")] public float Score { get; set; }
    }

    public class EntitySearchResults(IEnumerable<SearchResultEntity?> results, long totalFound) : IEnumerable<SearchResultEntity?>
    {
        public long TotalResults { get; set; } = totalFound;

        public IEnumerator<SearchResultEntity?> GetEnumerator() => results.GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
