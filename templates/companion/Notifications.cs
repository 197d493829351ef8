// Part of umbraco-lit-bridge's C# companion. The messages that an answer carries for a view to show.
#nullable enable
#pragma warning disable CS1591 // These are Umbraco 13's members, and mean what they did.
using System;
using System.Collections.Generic;
using System.Linq;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json;
using Umbraco.Cms.Core.Events;
using Umbraco.Cms.Core.Models.ContentEditing;

namespace Umbraco.Cms.Core.Models.ContentEditing
{
    public enum NotificationStyle { Save, Info, Error, Success, Warning }

    public interface INotificationModel
    {
        [JsonProperty("notifications")]
        List<BackOfficeNotification>? Notifications { get; }
    }

    public class BackOfficeNotification(string? header, string? message, NotificationStyle notificationType)
    {
        public BackOfficeNotification()
            : this(null, null, default)
        {
        }

        [JsonProperty("header")] public string? Header { get; set; } = header;
        [JsonProperty("message")] public string? Message { get; set; } = message;
        [JsonProperty("type")] public NotificationStyle NotificationType { get; set; } = notificationType;
    }

    public class SimpleNotificationModel(params BackOfficeNotification[] notifications) : INotificationModel
    {
        [JsonProperty("message")] public string? Message { get; set; }
        public List<BackOfficeNotification> Notifications { get; } = [.. notifications ?? []];
    }
}

namespace Umbraco.Extensions
{
    internal static class OldNotifications
    {
        public static void AddNotification(this INotificationModel model, string? header, string msg, NotificationStyle type)
        {
            if (model.Notifications?.Any(old => old.Header.InvariantEquals(header) && old.Message.InvariantEquals(msg) && old.NotificationType == type) == false)
            {
                model.Notifications.Add(new(header, msg, type));
            }
        }

        public static void AddSuccessNotification(this INotificationModel model, string header, string msg) =>
            model.AddNotification(header, msg, NotificationStyle.Success);

        public static void AddErrorNotification(this INotificationModel model, string? header, string msg) =>
            model.AddNotification(header, msg, NotificationStyle.Error);

        public static void AddWarningNotification(this INotificationModel model, string header, string msg) =>
            model.AddNotification(header, msg, NotificationStyle.Warning);

        public static void AddInfoNotification(this INotificationModel model, string header, string msg) =>
            model.AddNotification(header, msg, NotificationStyle.Info);
    }
}

namespace UmbracoLitBridge.Companion
{
    /// <summary>Adds what Umbraco's services had to say during a change to the answer's notifications.</summary>
    internal sealed class AppendEventMessagesAttribute : ActionFilterAttribute
    {
        public override void OnActionExecuted(ActionExecutedContext context)
        {
            if (HttpMethods.IsGet(context.HttpContext.Request.Method) || context.Result is not ObjectResult { Value: INotificationModel model })
            {
                return;
            }

            EventMessages? messages = context.HttpContext.RequestServices.GetRequiredService<IEventMessagesFactory>().GetOrDefault();
            foreach (EventMessage message in messages?.GetAll() ?? [])
            {
                bool hasSameName = Enum.TryParse(message.MessageType.ToString(), out NotificationStyle style);
                model.Notifications?.Add(new(message.Category, message.Message, hasSameName ? style : NotificationStyle.Save));
            }
        }
    }
}
