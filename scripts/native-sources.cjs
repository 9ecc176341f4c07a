// Lists the sources of the addon, for binding.gyp and CMakeLists.txt.
const { readdirSync } = require('node:fs');
const { join } = require('node:path');

for (const folder of ['native/generated', 'native/shim', 'native/node']) {
  const names = readdirSync(join(__dirname, '..', folder), { recursive: true });
  for (const name of names.filter((file) => /\.cc?$/.test(file)).sort()) console.log(`${folder}/${name}`);
}
