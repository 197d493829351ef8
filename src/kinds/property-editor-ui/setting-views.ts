/** The editors of settings on 14+, each with its counterpart on 8-13. */
export const SETTING_VIEWS: Readonly<Record<string, string>> = {
  'Umb.PropertyEditorUi.TextBox': 'textstring',
  'Umb.PropertyEditorUi.TextArea': 'textarea',
  'Umb.PropertyEditorUi.Toggle': 'boolean',
  'Umb.PropertyEditorUi.Integer': 'number',
  'Umb.PropertyEditorUi.Decimal': 'decimal',
  'Umb.PropertyEditorUi.MultipleTextString': 'multivalues',
};
