package burnlab.web.set;

import burnlab.store.model.Listing;
import burnlab.store.model.StoredSet;
import java.util.List;
import java.util.Map;

/** A page of sets, with the choices for its filters. */
public record SetListView(
    Listing listing,
    Listing.Slice<StoredSet> slice,
    int total,
    List<String> tags,
    Map<String, String> owners) {}
