// Gives a test that runs under node the settings of its environment.
Module.preRun = [() => Object.assign(ENV, process.env)];
