/** The keys of the data types that Umbraco 8-13 install, by editor. Deploy writes no file for one until it is saved. */
const KEYS: Readonly<Record<string, readonly string[]>> = {
  'Umbraco.CheckBoxList': ['fbaf13a8-4036-41f2-93a3-974f678c312a'],
  'Umbraco.ColorPicker': ['0225af17-b302-49cb-9176-b9f35cab9c17'],
  'Umbraco.ContentPicker': ['fd1e0da5-5606-4862-b679-5d0cf3a52a59'],
  'Umbraco.DateTime': ['5046194e-4237-453c-a547-15db3a07c4e1', 'e4d66c0f-b935-4200-81f0-025f7256b89a'],
  'Umbraco.DropDown.Flexible': [
    '0b6a45e7-44ba-430d-9da5-4e46060b9e03',
    'f38f0ac7-1d27-439c-9f3f-089cd8825a53',
  ],
  'Umbraco.ImageCropper': ['1df9f033-e6d4-451f-b8d2-e0cbc50a836f'],
  'Umbraco.Integer': ['2e6d3631-066e-44b8-aec4-96f09099b2b5'],
  'Umbraco.Label': [
    'f0bc4bfb-b499-40d6-ba86-058885a5178c',
    '8e7f995c-bd81-4627-9932-c40e568ec788',
    '930861bf-e262-4ead-a704-f99453565708',
    '0e9794eb-f9b5-4f20-a788-93acd233a7e4',
    'a97cec69-9b71-4c30-8b12-ec398860d7e8',
    '8f1ef1e1-9de4-40d3-a072-6673f631ca64',
  ],
  'Umbraco.ListView': [
    'c0808dd3-8133-4e4b-8ce8-e2bea84a96a4',
    '3a0156c4-3b8c-4803-bdc1-6871faa83fff',
    'aa2c52a0-ce87-4e65-a47c-7df09358585d',
  ],
  'Umbraco.MediaPicker': ['135d60e0-64d9-49ed-ab08-893c9ba44ae5', '9dbbcbbb-2327-434a-b355-af1b84e5010a'],
  'Umbraco.MediaPicker3': [
    '4309a3ea-0d78-4329-a06c-c80b036af19a',
    '1b661f40-2242-4b44-b9cb-3990ee2b13c0',
    'ad9f0cf2-bda2-45d5-9ea1-a63cfc873fd3',
    '0e63d883-b62b-4799-88c3-157f82e83ecc',
  ],
  'Umbraco.MemberPicker': ['1ea2e01f-ebd8-4ce1-8d71-6b1149e63548'],
  'Umbraco.MultiUrlPicker': ['b4e3535a-1753-47e2-8568-602cf8cfee6f'],
  'Umbraco.RadioButtonList': ['bb5f57c9-ce2b-4bb9-b697-4caca783a805'],
  'Umbraco.Tags': ['b6b73142-b9c1-4bf8-a16d-e1c23320b549'],
  'Umbraco.TextArea': ['c6bac0dd-4ab9-45b1-8e30-e4b619ee5da3'],
  'Umbraco.TextBox': ['0cc0eba1-9960-42c9-bf9b-60e150b429ae'],
  'Umbraco.TinyMCE': ['ca90c950-0aff-4e72-b976-a30b1ac57dad'],
  'Umbraco.TrueFalse': ['92897bc6-a5f3-4ffe-ae27-f2e7e33dda49'],
  'Umbraco.UploadField': [
    '84c6b441-31df-4ffe-b67e-67d5bc3ae65a',
    '70575fe7-9812-4396-bbe1-c81a76db71b5',
    '8f430dd6-4e96-447e-9dc0-cb552c8cd1f3',
    'bc1e266c-dac4-4164-bf08-8a1ec6a7143d',
    '215cb418-2153-4429-9aef-8c0f0041191b',
  ],
};

/** The editor of a data type that Umbraco installs. */
export const builtInEditorOf = (dataTypeKey: string): string | undefined =>
  Object.keys(KEYS).find((editor) => KEYS[editor]!.includes(dataTypeKey));
