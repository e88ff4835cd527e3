import * as vscode from "vscode";

/** Gives a webview its script and style, from the folder `webview`. Nothing else can be loaded or run in it. */
export function loadWebview(webview: vscode.Webview, extension: vscode.Uri, name: "panel" | "page"): void {
  const folder = vscode.Uri.joinPath(extension, "webview");
  const address = (suffix: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(folder, name + suffix)).toString();
  const policy = `default-src 'none'; img-src data:; style-src ${webview.cspSource}; script-src ${webview.cspSource}`;
  webview.options = { enableScripts: true, localResourceRoots: [folder] };
  webview.html = `<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="${policy}">
        <link rel="stylesheet" href="${address(".css")}">
      </head>
      <body><script src="${address(".js")}"></script></body>
    </html>`;
}
