// The project's own ESLint rules.

const exportsHaveDocs = {
  meta: { messages: { missing: 'Give this export a /** TSDoc */ comment that says what it is for.' } },
  create(context) {
    const isDoc = ({ type, value }) => type === 'Block' && /^\*[\s*]*[^\s*]/.test(value);
    const documented = new Set();

    function check(node) {
      // A re-export is documented where it is declared, and `export default name` likewise.
      if (!node.declaration || node.declaration.type === 'Identifier') return;
      const overloaded = /Function/.test(node.declaration.type) ? node.declaration.id?.name : undefined;
      if (context.sourceCode.getCommentsBefore(node).some(isDoc)) documented.add(overloaded);
      else if (overloaded === undefined || !documented.has(overloaded))
        context.report({ loc: node.loc.start, messageId: 'missing' });
    }
    return { 'Program > ExportNamedDeclaration': check, 'Program > ExportDefaultDeclaration': check };
  },
};

/** The compiler checks the path in `typeof import()`, and the build uses the key. See `browserModules`. */
const moduleKeysMatch = {
  meta: { messages: { differs: 'The key must be the path that is imported: {{path}}.' } },
  create: (context) => ({
    'TSPropertySignature[key.type="Literal"] > TSTypeAnnotation > TSTypeQuery > TSImportType'(node) {
      const { key } = node.parent.parent.parent;
      const path = node.source.value;
      if (key.value !== path) context.report({ node: key, messageId: 'differs', data: { path } });
    },
  }),
};

export default { rules: { 'exports-have-docs': exportsHaveDocs, 'module-keys-match': moduleKeysMatch } };
