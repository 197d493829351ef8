// Part of umbraco-lit-bridge's C# companion. Finds the trees, lets composers add and remove them, and registers what their controllers ask for.
#nullable enable
#pragma warning disable CS1591 // These are Umbraco 13's members, and mean what they did.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Umbraco.Cms.Core.Composing;
using Umbraco.Cms.Core.DependencyInjection;
using Umbraco.Cms.Core.Services;
using Umbraco.Cms.Core.Trees;
using Umbraco.Cms.Web.BackOffice.Trees;
using Umbraco.Extensions;
using UmbracoLitBridge.Companion;

namespace UmbracoLitBridge.Companion
{
    internal sealed class TreesComposer : IComposer
    {
        public static IEnumerable<Type> ControllersOf<TBase>(IServiceProvider services)
        {
            var found = new ControllerFeature();
            services.GetRequiredService<ApplicationPartManager>().PopulateFeature(found);
            return found.Controllers.Where(type => type.IsAssignableTo(typeof(TBase)));
        }

        public void Compose(IUmbracoBuilder builder)
        {
            builder.Trees();
            builder.Services.AddSingleton<IMenuItemCollectionFactory, MenuItemCollectionFactory>();
            builder.Services.AddSingleton<ITreeService, OldTreeService>();
#if UMBRACO_18_OR_GREATER
            builder.Services.AddSingleton(services =>
                new Umbraco.Cms.Core.UmbracoApiControllerTypeCollection(() => ControllersOf<OldApiController>(services)));
#endif
        }
    }
}

namespace Umbraco.Cms.Web.BackOffice.Trees
{
    /// <summary>Every controller with a [Tree] is there from the start, whichever composer runs first.</summary>
    public class TreeCollectionBuilder : ICollectionBuilder
    {
        /// <summary>All copies of the companion share the options of this name, so that a site can remove a package's tree.</summary>
        private const string RemovedTrees = "UmbracoLitBridge.RemovedTrees";

        private readonly List<Tree> _added = [];
        private readonly HashSet<Type> _removed = [];

        public void RegisterWith(IServiceCollection services)
        {
            services.Configure<HashSet<Type>>(RemovedTrees, removed => removed.UnionWith(_removed));
            services.AddSingleton(provider => new TreeCollection(() =>
            [
                .. TreesOf(TreesComposer.ControllersOf<TreeControllerBase>(provider)
                    .Except(provider.GetRequiredService<IOptionsMonitor<HashSet<Type>>>().Get(RemovedTrees))),
                .. _added,
            ]));
        }

        public void AddTree(Tree treeDefinition) => _added.Add(treeDefinition);
        public void AddTreeController<TController>() => AddTreeController(typeof(TController));
        public void AddTreeController(Type controllerType) => AddTreeControllers([controllerType]);
        public void AddTreeControllers(IEnumerable<Type> controllerTypes) => _added.AddRange(TreesOf(controllerTypes));
        public void RemoveTree(Tree treeDefinition) => _added.Remove(treeDefinition);
        public void RemoveTreeController<T>() => RemoveTreeController(typeof(T));
        public void RemoveTreeController(Type type) => RemoveTreeControllers([type]);

        public void RemoveTreeControllers(IEnumerable<Type> controllerTypes)
        {
            foreach (Type type in controllerTypes)
            {
                _removed.Add(type);
                _added.RemoveAll(tree => tree.TreeControllerType == type);
            }
        }

        private static IEnumerable<Tree> TreesOf(IEnumerable<Type> controllers) =>
            from controller in controllers
            from tree in controller.GetCustomAttributes<TreeAttribute>(inherit: false)
            select new Tree(
                tree.SortOrder, tree.SectionAlias, tree.TreeGroup, tree.TreeAlias, tree.TreeTitle, tree.TreeUse, controller, tree.IsSingleNodeTree);
    }
}

namespace Umbraco.Extensions
{
    internal static class OldTreeRegistrations
    {
        public static TreeCollectionBuilder Trees(this IUmbracoBuilder builder) => builder.WithCollectionBuilder<TreeCollectionBuilder>();
    }
}

#if UMBRACO_18_OR_GREATER
namespace Umbraco.Cms.Core
{
    /// <summary>This project's API controllers. Every tree controller's constructor asks for them.</summary>
    public class UmbracoApiControllerTypeCollection(Func<IEnumerable<Type>> items) : BuilderCollectionBase<Type>(items);
}
#endif
