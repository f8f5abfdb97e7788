"use strict";
document.querySelectorAll("figure").forEach((figure, index) => {
    const button = figure.appendChild(document.createElement("button"));
    button.textContent = "Save SVG";
    button.addEventListener("click", () => {
        const text = new XMLSerializer().serializeToString(figure.querySelector("svg"));
        const link = document.createElement("a");
        link.href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
        link.download = "figure-" + (index + 1) + ".svg";
        link.click();
    });
});
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((each) => (each.open = true)));
