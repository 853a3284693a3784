const vscode = acquireVsCodeApi();

function copy(button) {
  const text = button.dataset.text ?? button.closest('figure').querySelector('code').textContent;
  vscode.postMessage({ action: 'copy', text });
  button.textContent = 'Copied';
  setTimeout(() => (button.textContent = 'Copy'), 1500);
}

document.addEventListener(
  'click',
  (event) => {
    const fragment = event.target.closest('a[href^="#"]:not([data-link])')?.getAttribute('href');
    // A heading that is not on this page may be another note of the same file.
    if (fragment && !document.getElementById(fragment.slice(1)))
      vscode.postMessage({ action: 'follow', text: fragment });
    const control = event.target.closest('button, a[data-link]');
    if (!control) return;
    // VS Code would otherwise open the link around a button, or scroll to the top for `#`.
    event.preventDefault();
    event.stopPropagation();
    if (control.matches('.copy')) copy(control);
    else vscode.postMessage({ action: control.dataset.action ?? 'follow', text: control.dataset.link });
  },
  true,
);

window.addEventListener('message', ({ data: { isLearned } }) => {
  const button = document.querySelector('footer .learn');
  button.dataset.action = isLearned ? 'unlearn' : 'gotIt';
  button.textContent = isLearned ? 'Learned: undo' : 'Got it';
});

// VS Code reloads the page each time that it comes back into view.
vscode.postMessage({ action: 'ready' });
