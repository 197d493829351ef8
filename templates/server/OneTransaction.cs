using Umbraco.Cms.Core.HostedServices;
using Umbraco.Cms.Core.Scoping;
using static Umbraco.Cms.Core.Constants;

namespace UmbracoLitBridge.Preview;

/// <summary>Stores a change to the sample whole or not at all, while Umbraco's own jobs leave the database alone.</summary>
internal sealed class OneTransaction(ICoreScopeProvider scopes, IBackgroundTaskQueue jobs) : IEndpointFilter
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(20);

    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext invocation, EndpointFilterDelegate next)
    {
        await LetQueuedJobsEnd();
        using ICoreScope scope = scopes.CreateCoreScope();

        // Umbraco's DataTypeService takes no lock, and would stall as TimedJobs.cs describes if a request wrote just
        // then. On SQLite, any write lock is a lock on the whole database.
        scope.EagerWriteLock(LongestWait, Locks.ContentTree);
        object? result = await next(invocation);
        scope.Complete();
        return result;
    }

    /// <summary>A job that is still indexing content would put the old document types back into Umbraco's cache.</summary>
    private Task LetQueuedJobsEnd()
    {
        // Umbraco's QueuedHostedService runs one job at a time, in order.
        var reached = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        jobs.QueueBackgroundWorkItem(_ =>
        {
            reached.SetResult();
            return Task.CompletedTask;
        });

        // A plugin may have queued a job that never ends.
        return Task.WhenAny(reached.Task, Task.Delay(LongestWait));
    }
}
