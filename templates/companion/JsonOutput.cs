// Part of umbraco-lit-bridge's C# companion. Writes answers and errors with Newtonsoft, as 9-13 did.
#nullable enable
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Text;
using System.Threading.Tasks;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Newtonsoft.Json;
using Newtonsoft.Json.Converters;
using Newtonsoft.Json.Serialization;
using Umbraco.Cms.Core;
using UmbracoLitBridge.Companion;

namespace UmbracoLitBridge.Companion
{
    internal sealed class JsonOutput : TextOutputFormatter
    {
        public static readonly JsonOutput AsDeclared = new(new DefaultContractResolver());
        public static readonly JsonOutput CamelCase = new(new CamelCasePropertyNamesContractResolver());

        /// <summary>Keeps a browser from running the answer as a script. AngularJS takes it off.</summary>
        private const string Prefix = ")]}',\n";

        private readonly JsonSerializerSettings _settings;

        private JsonOutput(IContractResolver names)
        {
            _settings = new()
            {
                ContractResolver = names,
                Converters = [new VersionConverter(), new StringEnumConverter(), new UdiAsText()],
            };
            Array.ForEach(["application/json", "text/json", "application/*+json"], SupportedMediaTypes.Add);
            SupportedEncodings.Add(Encoding.UTF8);
        }

        /// <summary>Unlike JsonConvert, this ignores the default settings that any code in the site can change.</summary>
        public string Serialize(object? value)
        {
            using var text = new StringWriter(CultureInfo.InvariantCulture);
            JsonSerializer.Create(_settings).Serialize(text, value);
            return text.ToString();
        }

        public void UseFor(IActionResult result)
        {
            if (result is ObjectResult answer)
            {
                answer.Formatters = [this];
            }
        }

        public override async Task WriteResponseBodyAsync(OutputFormatterWriteContext context, Encoding selectedEncoding)
        {
            object? value = context.Object;
            if (value?.GetType().GetInterface(typeof(IAsyncEnumerable<>).Name) is Type stream)
            {
                value = await (Task<object>)typeof(JsonOutput).GetMethod(nameof(ReadAll))!
                    .MakeGenericMethod(stream.GenericTypeArguments).Invoke(null, [value])!;
            }

            await context.HttpContext.Response.WriteAsync(Prefix + Serialize(value), selectedEncoding);
        }

        /// <summary>Newtonsoft cannot wait for items, and would write an empty object.</summary>
        public static async Task<object> ReadAll<T>(IAsyncEnumerable<T> items)
        {
            List<T> all = [];
            await foreach (T item in items)
            {
                all.Add(item);
            }

            return all;
        }

        private sealed class UdiAsText : JsonConverter<Udi>
        {
            public override void WriteJson(JsonWriter writer, Udi? value, JsonSerializer serializer) =>
                writer.WriteValue(value?.ToString());

            public override Udi? ReadJson(JsonReader reader, Type type, Udi? old, bool hasOld, JsonSerializer serializer) =>
                reader.Value is string text ? UdiParser.Parse(text) : null;
        }
    }
}

namespace Umbraco.Cms.Web.Common.Filters
{
    /// <summary>Writes names as they are declared, unless a [JsonProperty] or a [DataMember] renames them.</summary>
    public class AngularJsonOnlyConfigurationAttribute : ResultFilterAttribute
    {
        /// <summary>It runs before [JsonCamelCaseFormatter], so that one wins.</summary>
        public AngularJsonOnlyConfigurationAttribute() => Order = 1;

        /// <inheritdoc />
        public override void OnResultExecuting(ResultExecutingContext context) => JsonOutput.AsDeclared.UseFor(context.Result);
    }

    /// <summary>Logs an exception, and answers 500 with its message. Its type and stack are sent in debug mode only.</summary>
    public class JsonExceptionFilterAttribute : ExceptionFilterAttribute
    {
        /// <inheritdoc />
        public override void OnException(ExceptionContext context)
        {
            (Exception error, IServiceProvider services) = (context.Exception, context.HttpContext.RequestServices);
            services.GetRequiredService<ILogger<JsonExceptionFilterAttribute>>()
                .LogError(error, "{Action} failed.", context.ActionDescriptor.DisplayName);
            bool isDebug = services.GetRequiredService<Core.Hosting.IHostingEnvironment>().IsDebugMode;
            context.ExceptionHandled = true;
            context.Result = new ContentResult
            {
                StatusCode = StatusCodes.Status500InternalServerError,
                ContentType = "application/json",
                Content = JsonOutput.AsDeclared.Serialize(new
                {
                    ExceptionMessage = error.Message,
                    ExceptionType = isDebug ? error.GetType() : null,
                    StackTrace = isDebug ? error.StackTrace : null,
                }),
            };
        }
    }
}

namespace Umbraco.Cms.Web.BackOffice.Filters
{
    /// <summary>Writes names in camelCase.</summary>
    public class JsonCamelCaseFormatterAttribute : ResultFilterAttribute
    {
        /// <summary>It runs after the base class's formatter is chosen, and replaces it.</summary>
        public JsonCamelCaseFormatterAttribute() => Order = 2;

        /// <inheritdoc />
        public override void OnResultExecuting(ResultExecutingContext context) => JsonOutput.CamelCase.UseFor(context.Result);
    }
}
