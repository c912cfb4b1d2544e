module.exports = () => require("yaml");
