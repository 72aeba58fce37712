// node run_wasm.js MODULE: copies the standard input into the module's array, runs it, and prints the array.
const fs = require('fs');
const {run, memory} = new WebAssembly.Instance(new WebAssembly.Module(fs.readFileSync(process.argv[2]))).exports;
const before = fs.readFileSync(0);
new Uint8Array(memory.buffer).set(before, run(0));
process.stdout.write(Buffer.from(memory.buffer, run(1), before.length));
