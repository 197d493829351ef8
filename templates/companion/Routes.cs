// Part of umbraco-lit-bridge's C# companion. The old addresses, and the helpers that build them.
#nullable enable
using System;
using System.Collections.Generic;
using System.Linq;
using System.Linq.Expressions;
using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationModels;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Routing;
using Umbraco.Cms.Web.BackOffice.Controllers;
using Umbraco.Cms.Web.Common.Attributes;

namespace UmbracoLitBridge.Companion
{
    /// <summary>Gives one controller the routes and the binding of 9-13. Being an attribute, it reaches no other.</summary>
    [AttributeUsage(AttributeTargets.Class)]
    internal sealed class OldConventionsAttribute : Attribute, IControllerModelConvention
    {
        private static readonly EmptyModelMetadataProvider Metadata = new();

        public void Apply(ControllerModel controller)
        {
            bool hasOwnRoute = controller.Selectors.Any(selector => selector.AttributeRouteModel is not null);
            foreach (ActionModel action in controller.Actions)
            {
                foreach (SelectorModel selector in action.Selectors.Where(_ => !hasOwnRoute))
                {
                    selector.AttributeRouteModel ??= new() { Template = $"{PathOf(controller)}[action]/{{id?}}" };
                }

                new ClientErrorResultFilterConvention().Apply(action);
                new ConsumesConstraintForFormFileParameterConvention().Apply(action);
                foreach (ParameterModel parameter in action.Parameters.Where(IsFromBody))
                {
                    parameter.BindingInfo ??= new() { BindingSource = BindingSource.Body };
                    parameter.BindingInfo.BinderType = typeof(JsonBodyBinder);
                }
            }
        }

        private static string PathOf(ControllerModel controller)
        {
            if (controller.ControllerType == typeof(CompanionController))
            {
                return CompanionController.Path;
            }

            bool isBackOffice = controller.ControllerType.IsAssignableTo(typeof(UmbracoAuthorizedApiController))
                || controller.Attributes.OfType<IsBackOfficeAttribute>().Any();
            string area = controller.Attributes.OfType<PluginControllerAttribute>().FirstOrDefault()?.AreaName ?? "api";
            return $"/umbraco/{(isBackOffice ? "backoffice/" : "")}{area}/{controller.ControllerName}/".ToLowerInvariant();
        }

        private static bool IsFromBody(ParameterModel parameter) => parameter.BindingInfo is null
            ? Metadata.GetMetadataForType(parameter.ParameterType).IsComplexType
            : parameter.BindingInfo.BindingSource == BindingSource.Body;
    }
}

namespace Umbraco.Extensions
{
    internal static class OldApiLinks
    {
        public static string? GetUmbracoApiService<T>(this LinkGenerator links, string actionName, object? id = null)
            where T : ControllerBase =>
            links.GetUmbracoApiService<T>(actionName, new Dictionary<string, object?> { ["id"] = id });

        public static string? GetUmbracoApiService<T>(this LinkGenerator links, string actionName, IDictionary<string, object?>? values)
            where T : ControllerBase =>
            links.GetOldPath(actionName, typeof(T), values);

        /// <summary>Umbraco's own helper misses an area that a controller has from its base class.</summary>
        public static string? GetOldPath(this LinkGenerator links, string actionName, Type controller, IDictionary<string, object?>? values = null) =>
            links.GetUmbracoControllerUrl(actionName, controller, new RouteValueDictionary(values)
            {
                ["area"] = controller.GetCustomAttribute<PluginControllerAttribute>(inherit: true)?.AreaName,
            });

        public static string? GetUmbracoApiService<T>(this LinkGenerator links, Expression<Func<T, object>> methodSelector)
            where T : ControllerBase
        {
            MethodCallExpression call = CallIn(methodSelector);
            return links.GetUmbracoApiService<T>(call.Method.Name, call.Arguments
                .Zip(call.Method.GetParameters())
                .ToDictionary(pair => pair.Second.Name!, pair => Expression.Lambda(pair.First).Compile().DynamicInvoke()));
        }

        /// <summary>An action's address without the action's name, so it ends in a slash.</summary>
        public static string? GetUmbracoApiServiceBaseUrl<T>(this LinkGenerator links, Expression<Func<T, object?>> methodSelector)
            where T : ControllerBase
        {
            string action = CallIn(methodSelector).Method.Name;
            string? url = links.GetUmbracoApiService<T>(action);
            return url?.EndsWith(action, StringComparison.OrdinalIgnoreCase) == true ? url[..^action.Length] : url;
        }

        private static MethodCallExpression CallIn(LambdaExpression selector) =>
            (selector.Body is UnaryExpression boxing ? boxing.Operand : selector.Body) as MethodCallExpression
            ?? throw new ArgumentException($"{selector} does not call an action. Write it as controller => controller.Action().");
    }
}
