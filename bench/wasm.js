// Times a float DCT-IV of 1024 in two builds, which take turns: node wasm.js SIMD/simdct.js SCALAR/simdct.js

const n = 1024;
const calls = 2000;

async function prepare(path) {
  const simdct = await require(require("path").resolve(path))();
  const [handle, axis, x, y] = [4, 16, 4 * n, 4 * n].map((bytes) => simdct._malloc(bytes));
  const input = Array.from({ length: n }, (_, j) => Math.sin(j * j));
  simdct.HEAPU32.set([4, n, 0, 0], axis / 4);
  simdct.HEAPF32.set(input, x / 4);
  simdct._simdct_plan_create(handle, 0, axis, 1, 0);
  const plan = simdct.HEAPU32[handle / 4];
  const run = () => simdct._simdct_execute_f32(plan, x, y, 0);
  run();
  simdct.HEAPF32.subarray(y / 4, y / 4 + n).forEach((value, k) => {
    const exact = input.reduce((sum, sample, j) => sum + sample * Math.cos((Math.PI / n) * (j + 0.5) * (k + 0.5)), 0);
    if (!(Math.abs(value - exact) < 1e-4)) throw new Error(`${path} is wrong, and is not timed`);
  });
  return { run, target: simdct.UTF8ToString(simdct._simdct_target_name(0)), best: Infinity };
}

Promise.all(process.argv.slice(2).map(prepare)).then((builds) => {
  for (let turn = 0; turn < 100; ++turn) {
    for (const build of builds) {
      const start = performance.now();
      for (let call = 0; call < calls; ++call) build.run();
      build.best = Math.min(build.best, ((performance.now() - start) * 1e6) / calls);
    }
  }
  const times = builds.map((build) => `${build.target} ${build.best.toFixed(0)} ns`).join(", ");
  console.log(`${times}: ${(builds[1].best / builds[0].best).toFixed(2)} times as fast`);
});
