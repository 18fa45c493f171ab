@import burnlab.web.graph.ShapeView
@import burnlab.web.view.Text
@import java.util.List
@param String value
@param String count
@param List<ShapeView.Bar> bars
<table class="compact histogram">
  <thead><tr><th scope="col" class="num">${value}</th><th scope="col" class="num">${count}</th><td></td></tr></thead>
  <tbody>
  @for(var bar : bars)
    <tr>
      <td class="num">${bar.values()}</td>
      <td class="num">${Text.number(bar.count())}</td>
      <td><svg aria-hidden="true"><rect width="${bar.percent()}%" height="100%"></rect></svg></td>
    </tr>
  @endfor
  </tbody>
</table>
