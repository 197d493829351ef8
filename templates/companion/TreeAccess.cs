// Part of umbraco-lit-bridge's C# companion. Who may call a tree's controller.
#nullable enable
using System;
using System.Linq;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;
using Umbraco.Cms.Core.Trees;

namespace UmbracoLitBridge.Companion;

/// <summary>
/// Admits to any action only a user who has the tree's section, and nobody if the tree is not registered.
/// As a resource filter, it runs after the sign-in is checked, and before the controller is made.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class TreeSectionOnlyAttribute : Attribute, IResourceFilter
{
    public void OnResourceExecuting(ResourceExecutingContext context)
    {
        Type controller = ((ControllerActionDescriptor)context.ActionDescriptor).ControllerTypeInfo;
        string[] sections = [.. context.HttpContext.RequestServices.GetRequiredService<TreeCollection>()
            .Where(tree => tree.TreeControllerType == controller)
            .Select(tree => tree.SectionAlias)];
        if (sections.Length == 0)
        {
            context.Result = new ContentResult
            {
                StatusCode = StatusCodes.Status404NotFound,
                Content = $"{controller.Name} is not a registered tree. A composer has removed it, or it has no [Tree].",
            };
        }
        else if (!new Nodes(context.HttpContext).User.AllowedSections.Intersect(sections, StringComparer.OrdinalIgnoreCase).Any())
        {
            context.Result = new StatusCodeResult(StatusCodes.Status403Forbidden);
        }
    }

    public void OnResourceExecuted(ResourceExecutedContext context)
    {
    }
}
