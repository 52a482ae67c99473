// Stands in for #core/binary in index.html. There the core is a block of data beside the script, so
// that the browser need not parse it as JavaScript. A worker has no document, and is handed the module.
export default globalThis.document?.getElementById('core')?.textContent ?? '';
