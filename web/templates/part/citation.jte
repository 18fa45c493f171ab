@import burnlab.web.view.Citation
@param Citation citation
@template.part.copy(label = "Citation", text = citation.text())
<details>
  <summary>As BibTeX</summary>
  @template.part.copy(label = "BibTeX", text = citation.bibtex())
</details>
