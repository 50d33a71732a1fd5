// Draws the result that a saved page holds.
"use strict";

useData(JSON.parse(document.getElementById("data").textContent), d3.select("main"));
drawPage();
foot(d3.select("body"));
document.body.dataset.drawn = "true";
