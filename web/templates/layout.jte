@import burnlab.burn.Version
@import burnlab.web.view.Page
@import gg.jte.Content
@param Page page
@param String title
@param Content content
@param boolean live = false
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Burnlab</title>
  <link rel="icon" href="/static/flame.svg" type="image/svg+xml">
  <link rel="stylesheet" href="/static/base.css">
  <link rel="stylesheet" href="/static/parts.css">
  <link rel="stylesheet" href="/static/plot.css">
  <link rel="stylesheet" href="/static/fire.css">
  <link rel="stylesheet" href="/static/experiment.css">
  <link rel="stylesheet" href="/static/manual.css">
  <script src="/static/theme.js"></script>
  <script type="module" src="/static/site.js"></script>
  <script type="module" src="/static/fire.js"></script>
  @if(live)
    <noscript><meta http-equiv="refresh" content="3"></noscript>
  @endif
</head>
<body>
<a class="skip" href="#content">Skip to the content</a>
<header class="site">
  <a class="brand" href="/"><img src="/static/flame.svg" alt="" width="22" height="22">Burnlab</a>
  @if(page.member())
    <nav aria-label="Sections">
      @for(String section : new String[] {"Graphs", "Sets", "Runs", "Experiments", "Queue"})
        !{String href = "/" + section.toLowerCase(java.util.Locale.ROOT);}
        <a href="${href}" aria-current="${page.path().startsWith(href) ? "page" : null}">${section}</a>
      @endfor
    </nav>
  @endif
  <div class="corner">
    <a href="/manual">Manual</a>
    @template.part.account(page = page)
    <button type="button" class="quiet icon needs-script" data-theme-toggle aria-label="Switch between light and dark" title="Light or dark">◐</button>
  </div>
</header>
<main id="content">
  ${content}
</main>
<footer class="site">
  Burnlab ${Version.CURRENT}. Algorithms 1 to 7 are from Lieskovský, Sgall and Feldmann,
  <a href="https://doi.org/10.4230/LIPIcs.APPROX/RANDOM.2023.9">Approximation Algorithms and Lower Bounds for Graph Burning</a> (2023).
</footer>
</body>
</html>
