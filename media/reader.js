const vscode = acquireVsCodeApi();

function copy(button) {
  vscode.postMessage({ action: 'copy', text: button.closest('figure').querySelector('code').textContent });
  button.textContent = 'Copied';
  setTimeout(() => (button.textContent = 'Copy'), 1500);
}

document.addEventListener('click', ({ target }) => {
  if (target.matches('button.copy')) copy(target);
});
