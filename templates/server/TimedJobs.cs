using Umbraco.Cms.Core.Configuration.Models;
using Umbraco.Cms.Core.DependencyInjection;
using Umbraco.Cms.Infrastructure.BackgroundJobs;
using Umbraco.Cms.Infrastructure.BackgroundJobs.Jobs.ServerRegistration;
using Umbraco.Cms.Infrastructure.Examine;

namespace UmbracoLitBridge.Preview;

/// <summary>
/// Keeps Umbraco's timers out of the database. Parts of a save, such as ContentRelationsUpdate, read and then write
/// without a lock. SQLite refuses that write if a timer has written in between, and Umbraco then retries for minutes.
/// </summary>
internal static class TimedJobs
{
    public static void StopTimedJobs(this IUmbracoBuilder umbraco)
    {
        // Scheduled publishing and the clean-ups. It writes every five seconds, even with nothing to do.
        umbraco.Services.RemoveImplementation<DistributedBackgroundJobHostedService>();

        // These two are for sites with several servers.
        umbraco.Services.RemoveImplementation<InstructionProcessJob>();
        umbraco.Services.Configure<GlobalSettings>(settings => settings.DisableElectionForSingleServer = true);

        // This holds up all queued jobs for a minute, and then indexes content that was indexed as it was saved.
        umbraco.Services.RemoveImplementation<RebuildOnStartedHandler>();
    }
}
