const UI = 'Umb.PropertyEditorUi.';

/** The schema of rich text. Umbraco 8-13 call its editor `Umbraco.TinyMCE`. */
export const RICH_TEXT = 'Umbraco.RichText';

/** Umbraco's own editors by schema, each with the UI that the upgrade from 13 gives it (AddEditorUiToDataType.cs). */
const UI_NAMES: Readonly<Record<string, string>> = {
  'Umbraco.BlockGrid': 'BlockGrid',
  'Umbraco.BlockList': 'BlockList',
  'Umbraco.CheckBoxList': 'CheckBoxList',
  'Umbraco.ColorPicker': 'ColorPicker',
  'Umbraco.ColorPicker.EyeDropper': 'EyeDropper',
  'Umbraco.ContentPicker': 'DocumentPicker',
  'Umbraco.DateTime': 'DatePicker',
  'Umbraco.Decimal': 'Decimal',
  'Umbraco.DropDown.Flexible': 'Dropdown',
  'Umbraco.EmailAddress': 'EmailAddress',
  'Umbraco.ImageCropper': 'ImageCropper',
  'Umbraco.Integer': 'Integer',
  'Umbraco.Label': 'Label',
  'Umbraco.MarkdownEditor': 'MarkdownEditor',
  'Umbraco.MediaPicker3': 'MediaPicker',
  'Umbraco.MemberGroupPicker': 'MemberGroupPicker',
  'Umbraco.MemberPicker': 'MemberPicker',
  'Umbraco.MultiNodeTreePicker': 'ContentPicker',
  'Umbraco.MultipleTextstring': 'MultipleTextString',
  'Umbraco.MultiUrlPicker': 'MultiUrlPicker',
  'Umbraco.RadioButtonList': 'RadioButtonList',
  'Umbraco.Slider': 'Slider',
  'Umbraco.Tags': 'Tags',
  'Umbraco.TextArea': 'TextArea',
  'Umbraco.TextBox': 'TextBox',
  'Umbraco.TrueFalse': 'Toggle',
  'Umbraco.UploadField': 'UploadField',
  'Umbraco.UserPicker': 'UserPicker',
  [RICH_TEXT]: 'TinyMCE',
};

/** One of Umbraco's own editors. */
export interface CoreEditor {
  readonly schema: string;
  readonly ui: string;
}

/** Whether a schema is that of one of Umbraco's own editors. */
export const isCoreSchema = (schema: string): boolean => Object.hasOwn(UI_NAMES, schema);

/** Finds one of Umbraco's own editors by its alias on 8-13, its schema or its UI. */
export function findCoreEditor(alias: string, major: number): CoreEditor | undefined {
  const wanted = alias === 'Umbraco.TinyMCE' ? RICH_TEXT : alias;
  return Object.entries(UI_NAMES)
    .map(([schema, name]) => ({ schema, ui: UI + (schema === RICH_TEXT && major >= 16 ? 'Tiptap' : name) }))
    .find(({ schema, ui }) => wanted === schema || wanted === ui);
}
