module.exports = () => require("dotenv");
