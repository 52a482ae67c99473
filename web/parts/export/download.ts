export function download(file: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  // The browser may ask where to save it before it reads the file.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
