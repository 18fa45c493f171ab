@param String title
@param String svg
@param String download
<section class="card">
  <h2>${title} <a href="${download}" aria-label="Download as SVG: ${title}">↓ SVG</a></h2>
  <%-- The plot classes escape every text they are given. --%>
  $unsafe{svg}
</section>
