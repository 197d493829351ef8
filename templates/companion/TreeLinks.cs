// Part of umbraco-lit-bridge's C# companion. The addresses of a node's children and of its menu.
#nullable enable
#pragma warning disable CS0618 // Up to 17, Umbraco has UmbracoApiControllerTypeCollection, and calls it obsolete.
using System;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Umbraco.Cms.Core;
using Umbraco.Extensions;

namespace Umbraco.Cms.Web.BackOffice.Trees;

/// <summary>As on 9-13, an id goes into the address as it is. A tree whose ids need encoding has already encoded them.</summary>
internal static class OldTreeLinks
{
    /// <summary>A start node is meant for the root alone, so it is not passed on.</summary>
    public static string GetTreeUrl(
        this IUrlHelper urlHelper, UmbracoApiControllerTypeCollection umbracoApiControllerTypeCollection, Type treeType, string nodeId, FormCollection? queryStrings) =>
        $"{PathOf(urlHelper, treeType, "GetNodes")}?id={nodeId}&{queryStrings.ToQueryString("id", "startNodeId")}";

    public static string GetMenuUrl(
        this IUrlHelper urlHelper, UmbracoApiControllerTypeCollection umbracoApiControllerTypeCollection, Type treeType, string nodeId, FormCollection? queryStrings) =>
        $"{PathOf(urlHelper, treeType, "GetMenu")}?id={nodeId}&{queryStrings.ToQueryString("id")}";

    /// <summary>It is kept for the request, which may make thousands of nodes.</summary>
    private static object PathOf(IUrlHelper url, Type controller, string action)
    {
        HttpContext http = url.ActionContext.HttpContext;
        return http.Items[(controller, action)] ??= http.Request.PathBase.Value
            + (http.RequestServices.GetRequiredService<LinkGenerator>().GetOldPath(action, controller)
                ?? throw new InvalidOperationException($"{controller.Name} has no route to {action}. Check that it is a public tree controller."));
    }
}
