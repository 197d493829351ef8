// Part of umbraco-lit-bridge's C# companion. The base classes of Umbraco 9-13's API controllers.
#nullable enable
using System;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Umbraco.Cms.Core.Models.ContentEditing;
using Umbraco.Cms.Web.Common.ActionsResults;
using Umbraco.Cms.Web.Common.Authorization;
using Umbraco.Cms.Web.Common.Filters;
using Umbraco.Extensions;
using UmbracoLitBridge.Companion;

namespace UmbracoLitBridge.Companion
{
    /// <summary>What the old base classes share: their routes and binding, and a signed-in backoffice user.</summary>
    [Authorize(Policy = AuthorizationPolicies.BackOfficeAccess)]
    [BackOfficeUsersOnly]
    [DisableBrowserCache]
    [OldConventions]
    [KeysAsIntegerIds]
#if UMBRACO_18_OR_GREATER
    public abstract class OldApiController : Umbraco.Cms.Web.Common.Controllers.UmbracoApiControllerBase;
#else
    public abstract class OldApiController : ControllerBase;
#endif
}

namespace Umbraco.Cms.Web.BackOffice.Controllers
{
    /// <summary>Answers at /umbraco/backoffice/{area or "api"}/{controller}/{action}, with Newtonsoft's JSON.</summary>
    [AngularJsonOnlyConfiguration]
    [JsonExceptionFilter]
    public abstract class UmbracoAuthorizedApiController : OldApiController
    {
        /// <summary>A 400 with the errors under "ModelState", where AngularJS forms look for them.</summary>
        [NonAction]
        public override ActionResult ValidationProblem(ModelStateDictionary modelStateDictionary) =>
            new ValidationErrorResult(modelStateDictionary);

        /// <summary>A 400 with the message as its detail.</summary>
        protected virtual ActionResult ValidationProblem(string errorMessage) => new ValidationErrorResult(
            ProblemDetailsFactory.CreateValidationProblemDetails(HttpContext, ModelState, detail: errorMessage));

        /// <summary>A refusal with any body.</summary>
        protected virtual ActionResult ValidationProblem(object? value, int statusCode) =>
            new ValidationErrorResult(value, statusCode);

        /// <summary>A refusal with notifications for the view to show.</summary>
        protected virtual ActionResult ValidationProblem(
            INotificationModel? model, int statusCode = StatusCodes.Status400BadRequest) =>
            new ValidationErrorResult(model, statusCode);
    }

    /// <summary>On 9-13 this added an anti-forgery check. The Authorization header now does that for every controller.</summary>
    public abstract class UmbracoAuthorizedJsonController : UmbracoAuthorizedApiController;

    /// <summary>Answers with notifications for the view to show.</summary>
    [AppendEventMessages]
    public abstract class BackOfficeNotificationsController : UmbracoAuthorizedJsonController
    {
        /// <summary>A 400 without a message.</summary>
        [NonAction]
        public override ActionResult ValidationProblem() => new ValidationErrorResult(new SimpleNotificationModel());

        /// <summary>A 400 with an error to show.</summary>
        protected override ActionResult ValidationProblem(string? errorMessage) => ValidationProblem(errorMessage, "");

        /// <summary>A 400 with an error to show, and its heading.</summary>
        protected ActionResult ValidationProblem(string? errorHeader, string errorMessage) =>
            new ValidationErrorResult(new SimpleNotificationModel(
                new BackOfficeNotification(errorHeader, errorMessage, NotificationStyle.Error))
            { Message = errorMessage });

        /// <summary>A 200 with a success to show.</summary>
        protected OkObjectResult Ok(string message) =>
            new(new SimpleNotificationModel(new BackOfficeNotification(message, "", NotificationStyle.Success)) { Message = message });
    }
}

namespace Umbraco.Cms.Web.Common.ActionsResults
{
    /// <summary>A refusal that AngularJS takes for a validation error, by its header.</summary>
    public class ValidationErrorResult : ObjectResult
    {
        /// <summary>With any body.</summary>
        public ValidationErrorResult(object? value, int statusCode = StatusCodes.Status400BadRequest)
            : base(value) => StatusCode = statusCode;

        /// <summary>With a message.</summary>
        public ValidationErrorResult(string errorMessage, int statusCode = StatusCodes.Status400BadRequest)
            : this(new { Message = errorMessage }, statusCode)
        {
        }

        /// <summary>With the errors of a model's fields.</summary>
        public ValidationErrorResult(ModelStateDictionary modelState)
            : this(new { Message = "The request is invalid.", ModelState = modelState.ToErrorDictionary() })
        {
        }

        /// <summary>With an error for the view to show.</summary>
        public static ValidationErrorResult CreateNotificationValidationErrorResult(string errorMessage) => new(
            new SimpleNotificationModel(new BackOfficeNotification(errorMessage, "", NotificationStyle.Error)) { Message = errorMessage });

        /// <inheritdoc />
        public override void OnFormatting(ActionContext context)
        {
            base.OnFormatting(context);
            context.HttpContext.Response.Headers["X-Status-Reason"] = "Validation failed";
        }
    }
}

#if UMBRACO_18_OR_GREATER
namespace Umbraco.Cms.Web.Common.Controllers
{
    /// <summary>Old code finds the API controllers by this class. It has no routes of its own.</summary>
    public abstract class UmbracoApiControllerBase : ControllerBase;

    /// <summary>Answers at /umbraco/{area or "api"}/{controller}/{action}. Unlike Umbraco's, it is closed to visitors.</summary>
    [Obsolete("On Umbraco 18 this controller answers only signed-in backoffice users. If visitors call it, derive from ControllerBase and give it a [Route].", DiagnosticId = "LITBRIDGE1")]
    public abstract class UmbracoApiController : OldApiController;
}

namespace Umbraco.Cms.Web.Common.Attributes
{
    /// <summary>Moves an UmbracoApiController under /umbraco/backoffice.</summary>
    [AttributeUsage(AttributeTargets.Class)]
    public sealed class IsBackOfficeAttribute : Attribute;
}
#endif
