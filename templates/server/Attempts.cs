using Umbraco.Cms.Core;

namespace UmbracoLitBridge.Preview;

/// <summary>Umbraco's services report a failure in their result. Here each is an error.</summary>
internal static class Attempts
{
    public static TResult OrThrow<TResult, TStatus>(this Attempt<TResult, TStatus> attempt, string subject) =>
        attempt.Success ? attempt.Result : throw Refusal(subject, attempt.Status);

    public static void OrThrow<TStatus>(this Attempt<TStatus> attempt, string subject)
    {
        if (!attempt.Success)
        {
            throw Refusal(subject, attempt.Result);
        }
    }

    private static InvalidOperationException Refusal(string subject, object? status) =>
        new($"Umbraco refused {subject}: {status}.");
}
