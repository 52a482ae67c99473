// Every npm script starts here. Node 12 must parse this file, to be told that it is too old.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) {
  import('./tasks.js');
} else {
  console.error(
    `Building needs Node 20.19+ or 22.12+, and this is ${process.versions.node}. Get it from https://nodejs.org`,
  );
  process.exitCode = 1;
}
