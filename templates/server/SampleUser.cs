using Umbraco.Cms.Core.Models;
using Umbraco.Cms.Core.Models.Membership;
using Umbraco.Cms.Core.Services;
using Umbraco.Cms.Core.Strings;
using Umbraco.Extensions;
using static Umbraco.Cms.Core.Constants.Security;

namespace UmbracoLitBridge.Preview;

/// <summary>The user whom the preview signs in. The installer's own cannot leave the Administrators group.</summary>
internal sealed class SampleUser(IUserService users, IUserGroupService groups, IShortStringHelper strings)
{
    private const string ReadersAlias = "readers";

    public Guid Key { get; private set; }

    public async Task Store(UserModel model)
    {
        IUserGroup administrators = await GroupOf(AdminGroupAlias);
        Array.ForEach(model.Sections, administrators.AddAllowedSection);
        (await groups.UpdateAsync(administrators, SuperUserKey)).OrThrow("the plugins' sections");

        IUser user = await users.GetAsync(model.Key) ?? await Create(model);
        (user.Name, user.Email, user.Language) = (model.Name, model.Email, model.Language);
        user.ClearGroups();
        foreach (string alias in model.Readonly ? [ReadersAlias] : model.Groups)
        {
            user.AddGroup((await GroupOf(alias)).ToReadOnlyGroup());
        }

        users.Save(user);
        Key = user.Key;
    }

    private async Task<IUser> Create(UserModel model)
    {
        var readers = new UserGroup(strings, 0, ReadersAlias, "Readers", "icon-eye")
        {
            StartContentId = Umbraco.Cms.Core.Constants.System.Root,
            Permissions = new HashSet<string> { "Umb.Document.Read", "Umb.Document.PropertyValue.Read" },
        };
        readers.AddAllowedSection(Umbraco.Cms.Core.Constants.Applications.Content);
        (await groups.CreateAsync(readers, SuperUserKey)).OrThrow("the Readers group");

        var user = new UserCreateModel
        {
            Id = model.Key,
            Name = model.Name,
            Email = model.Email,
            UserName = model.Email,
            UserGroupKeys = new HashSet<Guid> { AdminGroupKey },
        };
        return (await users.CreateAsync(SuperUserKey, user, approveUser: true)).OrThrow("the sample user").CreatedUser!;
    }

    private async Task<IUserGroup> GroupOf(string alias) =>
        await groups.GetAsync(alias) ?? throw new InvalidOperationException($"Umbraco has no user group \"{alias}\".");
}
