// A report with a part missing must not pass for a whole one.
window.addEventListener("error", (event) => {
  const note = document.createElement("p");
  note.className = "fault";
  note.textContent = `This report is incomplete, because a script failed: ${event.message}`;
  document.getElementById("faults").append(note);
});
