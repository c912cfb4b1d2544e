// The build replaces this file with a copy of `dotenv` that needs no Node module.
module.exports = require("dotenv");
