// Part of umbraco-lit-bridge's C# companion. Lets an action that takes an integer id take a GUID or a UDI too.
#nullable enable
using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json.Linq;
using Umbraco.Cms.Core;
using Umbraco.Cms.Core.Services;
using Umbraco.Cms.Web.Common.ActionsResults;

namespace UmbracoLitBridge.Companion;

internal sealed class UnknownIdException(string name, string text)
    : Exception($"{name} is \"{text}\", which is neither an integer nor the key of anything in Umbraco.");

/// <summary>
/// ASP.NET leaves 0 in an int that it cannot read, and runs the action. This puts the id in its place, or answers 400.
/// It checks no permission: an action that is given an id must do that itself, as on 9-13.
/// </summary>
internal sealed class KeysAsIntegerIdsAttribute : ActionFilterAttribute
{
    private static readonly Regex IdName = new("(^|_)(?i:ids?)$|(Id|ID)s?$");

    // Before any filter of the plugin's sees the arguments.
    public KeysAsIntegerIdsAttribute() => Order = -5000;

    public static bool IsKey(string text) => KeyIn(text) is not null;

    public static int IdFor(string name, string text, IServiceProvider services) => int.TryParse(text, out int id)
        ? id
        : (KeyIn(text) is Guid key ? services.GetRequiredService<IEntityService>().Get(key)?.Id : null)
            ?? throw new UnknownIdException(name, text);

    public override void OnActionExecuting(ActionExecutingContext context)
    {
        // JsonBodyBinder has left this, as a binder cannot stop an action.
        UnknownIdException? unknown = context.HttpContext.Features.Get<UnknownIdException>();
        try
        {
            foreach (ParameterDescriptor parameter in context.ActionDescriptor.Parameters.Where(_ => !context.ModelState.IsValid))
            {
                MapParameter(context, parameter);
            }
        }
        catch (UnknownIdException error)
        {
            unknown = error;
        }

        if (unknown is not null)
        {
            context.Result = new ValidationErrorResult(unknown.Message);
        }
    }

    private static Guid? KeyIn(string text) => Guid.TryParse(text, out Guid key)
        ? key
        : UdiParser.TryParse(text, out Udi? udi) && udi is GuidUdi node ? node.Guid : null;

    private static void MapParameter(ActionExecutingContext context, ParameterDescriptor parameter)
    {
        string name = parameter.BindingInfo?.BinderModelName ?? parameter.Name;
        if (Map(context, name, name, parameter.ParameterType) is object id)
        {
            context.ActionArguments[parameter.Name] = id;
        }
        else if (parameter.BindingInfo?.BindingSource != BindingSource.Body
            && context.ActionArguments.TryGetValue(parameter.Name, out object? model) && model is not null)
        {
            // A model from the query or a form. Its fields may have its name in front.
            foreach (PropertyInfo property in model.GetType().GetProperties().Where(property => property.CanWrite))
            {
                if ((Map(context, property.Name, property.Name, property.PropertyType)
                    ?? Map(context, $"{name}.{property.Name}", property.Name, property.PropertyType)) is object value)
                {
                    property.SetValue(model, value);
                }
            }
        }
    }

    /// <summary>Gives the id or ids for a field that ASP.NET could not read as integers, and null for any other field.</summary>
    private static object? Map(ActionExecutingContext context, string field, string name, Type type)
    {
        bool isList = type.IsAssignableTo(typeof(IEnumerable<int>));
        if (!(isList || type == typeof(int) || type == typeof(int?))
            || context.ModelState[field] is not { Errors.Count: > 0, AttemptedValue: string given })
        {
            return null;
        }

        // Any other unreadable value is as on 9-13: a count gets its default, and an optional id is null.
        string[] texts = isList ? given.Split(',') : [given.Split(',')[0]];
        bool mustBeId = texts.Any(IsKey) || (IdName.IsMatch(name) && type != typeof(int?));
        if (!mustBeId || texts.All(text => int.TryParse(text, out _)))
        {
            return null;
        }

        int[] ids = [.. texts.Select(text => IdFor(name, text, context.HttpContext.RequestServices))];
        context.ModelState.Remove(field);
        return isList ? JArray.FromObject(ids).ToObject(type) : ids[0];
    }
}
