/** A picker's template. `submit` holds the further attributes of the button that submits it. */
export const pickerFrame = (title: string, body: string, submit: string): string => `
  <umb-editor-view>
    <umb-editor-header name="model.title || '${title}'" name-locked="true" hide-icon="true"></umb-editor-header>
    <umb-editor-container><umb-box><umb-box-content>${body}</umb-box-content></umb-box></umb-editor-container>
    <umb-editor-footer>
      <umb-editor-footer-content-right>
        <umb-button type="button" button-style="link" label-key="general_close" action="model.close(model)"></umb-button>
        <umb-button type="button" button-style="success" action="model.submit(model)" ${submit}></umb-button>
      </umb-editor-footer-content-right>
    </umb-editor-footer>
  </umb-editor-view>`;
