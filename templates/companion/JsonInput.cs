// Part of umbraco-lit-bridge's C# companion. Reads a request's body with Newtonsoft, as 9-13 did.
#nullable enable
using System;
using System.IO;
using System.Reflection;
using System.Text;
using System.Threading.Tasks;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding.Binders;
using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;

namespace UmbracoLitBridge.Companion;

/// <summary>As on 9-13, a body that cannot be read leaves the parameter null and an error in ModelState, and the action runs.</summary>
internal sealed class JsonBodyBinder(IHttpRequestStreamReaderFactory readers) : BodyModelBinder([new Formatter()], readers)
{
    private static readonly JsonSerializerSettings JsonSettings = new()
    {
        ContractResolver = new NothingRequired(),
        MaxDepth = 32,
        TypeNameHandling = TypeNameHandling.None,
    };

    private sealed class Formatter : TextInputFormatter
    {
        public Formatter()
        {
            Array.ForEach(["application/json", "text/json", "application/*+json"], SupportedMediaTypes.Add);
            Array.ForEach([UTF8EncodingWithoutBOM, UTF16EncodingLittleEndian], SupportedEncodings.Add);
        }

        public override async Task<InputFormatterResult> ReadRequestBodyAsync(InputFormatterContext context, Encoding encoding)
        {
            using TextReader body = context.ReaderFactory(context.HttpContext.Request.Body, encoding);
            using var reader = new IdMappingReader(await body.ReadToEndAsync(), context.HttpContext.RequestServices);
            try
            {
                return InputFormatterResult.Success(JsonSerializer.Create(JsonSettings).Deserialize(reader, context.ModelType));
            }
            catch (UnknownIdException error)
            {
                context.HttpContext.Features.Set(error);
            }
            catch (Exception error) when (error is JsonException or OverflowException or FormatException)
            {
                // ModelState does not count an error under a very deep path, and would call itself valid.
                context.ModelState.TryAddModelError(reader.Depth < 10 ? reader.Path : "", error.Message);
            }

            return InputFormatterResult.Failure();
        }
    }

    /// <summary>Reads a GUID or a UDI as its integer id, where the model has an int.</summary>
    private sealed class IdMappingReader(string json, IServiceProvider services) : JsonTextReader(new StringReader(json))
    {
        public override int? ReadAsInt32()
        {
            try
            {
                return base.ReadAsInt32();
            }
            catch (JsonReaderException) when (Value is string text && KeysAsIntegerIdsAttribute.IsKey(text))
            {
                int id = KeysAsIntegerIdsAttribute.IdFor(Path, text, services);
                SetToken(JsonToken.Integer, id, updateIndex: false);
                return id;
            }
        }
    }

    private sealed class NothingRequired : DefaultContractResolver
    {
        protected override JsonProperty CreateProperty(MemberInfo member, MemberSerialization memberSerialization)
        {
            JsonProperty property = base.CreateProperty(member, memberSerialization);
            property.Required = Required.Default;
            return property;
        }
    }
}
