// The build replaces this file with a copy of these parts of `yaml` that needs no Node module.
module.exports = require("./yaml-parts.js");
